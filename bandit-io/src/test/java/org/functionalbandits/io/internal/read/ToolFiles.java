package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Map;

/** A small file of each benchmark tool, with made-up numbers and the rows that are no samples. */
final class ToolFiles {
    static final String HYPERFINE = json("""
            {'results':[{'command':'a','times':[0.5,0.25],'memory_usage_byte':[10,20],'exit_codes':[0,0]},
             {'command':'b','times':[1,2],'memory_usage_byte':[30,30],'exit_codes':[0,0],'parameters':{'n':'1'}}]}""");

    static final String HYPERFINE_2 = json("""
            {'schema_version':2,'primary_metric':'memory_peak_resident','metadata':{'hyperfine_version':'2.0.0'},
             'results':[{'command':'a','parameters':{'n':{'value':'1'}},'measurements':[
              {'time_wall_clock':{'value':0.5,'unit':'second'},'memory_peak_resident':{'value':64,'unit':'byte'},'exit_code':0}]}]}""");

    static final String JMH = json("""
            [{'jmhVersion':'1.37','benchmark':'p.B.f','mode':'thrpt','threads':1,
              'primaryMetric':{'scoreUnit':'ops/s','rawData':[[1,2],[3]]},
              'secondaryMetrics':{'\u00b7gc.alloc.rate.norm':{'scoreUnit':'B/op','rawData':[[24,24],[32]]}}},
             {'jmhVersion':'1.37','benchmark':'p.B.g','mode':'sample','threads':1,'params':{'n':'1'},
              'primaryMetric':{'scoreUnit':'ms/op','rawDataHistogram':[[[[1,5],[2,1]],[[1,4]]],[[[3,2]]]]}}]""");

    static final String JMETER = """
            timeStamp,elapsed,label,responseCode,responseMessage,threadName,success,Latency
            1700000000000,10,a,200,OK,T1,true,4
            1700000000001,1,a,Non HTTP response code,refused,T2,false,0
            1700000000002,0,a,200,"Number of samples in transaction : 0, number of failing samples : 0",T1,true,0
            1700000000003,20,b,200,OK,T2,true,5
            1700000000004,30,b,200,OK,T1,true,6
            """;

    static final String GO = """
            goos: linux
            goarch: amd64
            pkg: demo/a
            cpu: Some CPU
            BenchmarkSum/size=1-8 \t 10\t 500000000 ns/op\t 2.5 MB/s\t 64 B/op
            --- BENCH: BenchmarkSum/size=1-8
                sum_test.go:5: BenchmarkSum 1 5 ns/op
            BenchmarkSum/size=1-8 \t 10\t 250000000 ns/op\t 5.0 MB/s\t 64 B/op
            BenchmarkSum/size=2-8
            BenchmarkSum/size=2-8 \t 10\t 1 MB/s\t 1000000000 ns/op\t 32 B/op
            PASS
            ok  \tdemo/a\t1.2s
            """;

    static final String GOOGLE = json("""
            {'context':{'host_name':'h','num_cpus':2,'executable':'C:\\\\bin\\\\b.exe'},'benchmarks':[
             {'name':'BM_a','run_name':'BM_a','run_type':'iteration','threads':1,'iterations':9,'real_time':500,'cpu_time':250,'time_unit':'ms','hits':NaN,'threads':7},
             {'name':'BM_mean','run_name':'BM_mean','run_type':'iteration','iterations':9,'real_time':2e6,'cpu_time':1e6,'time_unit':'us','items_per_second':8},
             {'name':'BM_a','run_name':'BM_a','run_type':'iteration','iterations':9,'real_time':1,'cpu_time':1,'time_unit':'s','hits':3},
             {'name':'BM_a_mean','run_name':'BM_a','run_type':'aggregate','iterations':2,'real_time':750,'cpu_time':625,'time_unit':'ms'},
             {'name':'BM_a_RMS','run_name':'BM_a','run_type':'aggregate','rms':0.1},
             {'name':'BM_bad','run_type':'iteration','error_occurred':true,'real_time':0,'cpu_time':0,'time_unit':'ns'},
             {'name':'BM_later','run_type':'iteration','skipped':true,'real_time':0,'cpu_time':0,'time_unit':'ns'}]}""");

    static final String PYTEST = json("""
            {'machine_info':{'node':'h','cpu':{'brand_raw':'Some CPU'}},'benchmarks':[
             {'group':'g','name':'test_x[1]','fullname':'a.py::test_x[1]','params':{'n':1},'stats':{'ops':2,'iterations':10,'data':[0.5,0.25]}},
             {'group':null,'name':'test_x[1]','fullname':'b.py::test_x[1]','params':null,'stats':{'ops':1,'iterations':1,'data':[1]}}],
             'version':'5.0.0'}""");

    static final String PYPERF = json("""
            {'benchmarks':[{'runs':[{'metadata':{'calibrate_loops':8},'warmups':[[1,9]]},
             {'metadata':{'mem_max_rss':4096},'values':[1,2],'warmups':[[8,9]]},{'values':[3]}]}],
             'metadata':{'name':'lone','loops':8,'inner_loops':10,'unit':'byte','hostname':'h'},'version':'1.0'}""");

    static final String DOTNET = json("""
            {'HostEnvironmentInfo':{'BenchmarkDotNetVersion':'0.14.0'},'Benchmarks':[
             {'DisplayInfo':'T.M: Job-ABCDEF(Runtime=.NET 8.0) [N=1]','Namespace':'Ns','MethodTitle':'M','Parameters':'N=1','FullName':'Ns.T.M(N: 1)',
              'Statistics':{'Mean':1},'Memory':{'BytesAllocatedPerOperation':48},'Measurements':[
              {'IterationMode':'Overhead','IterationStage':'Actual','LaunchIndex':1,'Operations':1,'Nanoseconds':7},
              {'IterationMode':'Workload','IterationStage':'Actual','LaunchIndex':1,'Operations':2,'Nanoseconds':8},
              {'IterationMode':'Workload','IterationStage':'Actual','LaunchIndex':1,'Operations':2,'Nanoseconds':8},
              {'IterationMode':'Workload','IterationStage':'Result','LaunchIndex':1,'Operations':2,'Nanoseconds':1e9},
              {'IterationMode':'Workload','IterationStage':'Actual','LaunchIndex':2,'Operations':4,'Nanoseconds':8},
              {'IterationMode':'Workload','IterationStage':'Result','LaunchIndex':2,'Operations':4,'Nanoseconds':1e9}]},
             {'DisplayInfo':'T.M: Short(LaunchCount=1) [N=1]','Namespace':'Ns','MethodTitle':'M','Parameters':'N=1','FullName':'Ns.T.M(N: 1)',
              'Statistics':null,'Measurements':[]}]}""");

    static final String CRITERION = json("{'sampling_mode':'Linear','iters':[2,4],'times':[1e9,4e9]}");

    static final String K6_JSON = json("""
            {'type':'Metric','data':{'name':'mine','type':'trend','contains':'time'},'metric':'mine'}
            {'metric':'http_reqs','type':'Point','data':{'value':1,'tags':{'name':'a'}}}
            {'metric':'http_req_duration','type':'Point','data':{'value':500,'tags':{'name':'a','expected_response':'true','variant':'x'}}}
            {'metric':'http_req_waiting','type':'Point','data':{'value':250,'tags':{'name':'a','expected_response':'true','variant':'x'}}}
            {'metric':'http_req_duration','type':'Point','data':{'value':0,'tags':{'name':'a','expected_response':'false','status':'0','variant':'x'}}}
            {'type':'Point','data':{'value':2000,'tags':{'name':'b','status':'200','variant':'y'}},'metric':'http_req_duration'}
            {'metric':'mine','type':'Point','data':{'value':4000,'tags':{'scenario':'default'}}}
            {'metric':'vus','type':'Point','data':{'value':1,'tags':null}}
            """);

    static final String K6_CSV = """
            metric_name,timestamp,metric_value,error,expected_response,name,scenario,status,extra_tags
            http_reqs,1700000000,1.000000,,true,a,default,200,variant=x
            http_req_duration,1700000000,500.000000,,true,a,default,200,variant=x
            http_req_waiting,1700000000,250.000000,,true,a,default,200,variant=x
            http_req_duration,1700000001,0.000000,refused,false,a,default,0,variant=x
            http_req_duration,1700000002,2000.000000,,,b,default,200,other=1&variant=y
            vus,1700000002,1.000000,,,,,,
            """;

    /** Each file, by the id of its format. */
    static final List<Map.Entry<String, String>> ALL = List.of(
            Map.entry("hyperfine", HYPERFINE),
            Map.entry("hyperfine", HYPERFINE_2),
            Map.entry("jmh", JMH.replace("ops/s", "us/op")),
            Map.entry("jmeter", JMETER),
            Map.entry("go", GO),
            Map.entry("google-benchmark", GOOGLE),
            Map.entry("pytest-benchmark", PYTEST),
            Map.entry("pyperf", PYPERF),
            Map.entry("benchmarkdotnet", DOTNET),
            Map.entry("criterion", CRITERION),
            Map.entry("k6", K6_JSON),
            Map.entry("k6", K6_CSV));

    private ToolFiles() {}

    static String json(String text) {
        return text.replace('\'', '"');
    }
}
