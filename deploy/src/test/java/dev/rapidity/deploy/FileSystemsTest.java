package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStoreContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSystemsTest {
    private static final Map<String, String> KEYS =
            Map.of("AWS_ACCESS_KEY_ID", "key", "AWS_SECRET_ACCESS_KEY", "secret");

    @TempDir
    Path folder;

    private void runResumeAndReadBack(String run, List<String> settings) throws Exception {
        List<String> command = Program.words(Blast.run(run), settings);
        Program.rapidity(folder, KEYS, command, "--set", "time.max_steps=13", "--exchange", "join")
                .ends(0);
        assertThat(Program.rapidity(folder, KEYS, command, "--resume").ends(0))
                .contains("Finished")
                .doesNotContain("Warning");
        Program.rapidity(
                        folder,
                        KEYS,
                        Program.words(
                                List.of("export", run, "--format", "csv", "--time", "all", "--to", "remote.csv"),
                                settings))
                .ends(0);
        Program.rapidity(
                        folder,
                        List.of(
                                "export",
                                Blast.undisturbed().toString(),
                                "--format",
                                "csv",
                                "--time",
                                "all",
                                "--to",
                                "local.csv"))
                .ends(0);
        assertThat(folder.resolve("remote.csv")).hasSameBinaryContentAs(folder.resolve("local.csv"));
    }

    private static void assertUndisturbed(InputStream summary, InputStream history) throws Exception {
        try (summary;
                history) {
            assertThat(new ObjectMapper().readTree(summary).path("state_hash"))
                    .isEqualTo(Blast.summary(Blast.undisturbed()).path("state_hash"));
            assertThat(new String(history.readAllBytes(), StandardCharsets.UTF_8))
                    .hasLineCount(
                            Blast.summary(Blast.undisturbed()).path("steps").asInt() + 2);
        }
    }

    @Test
    void hdfs() throws Exception {
        try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(
                        new Configuration(), folder.resolve("hdfs").toFile())
                .build()) {
            runResumeAndReadBack(hdfs.getURI() + "/runs/blast", List.of());
            FileSystem files = hdfs.getFileSystem();
            assertUndisturbed(
                    files.open(new org.apache.hadoop.fs.Path("/runs/blast/summary.json")),
                    files.open(new org.apache.hadoop.fs.Path("/runs/blast/history.csv")));
        }
    }

    @Test
    void s3() throws Exception {
        try (BlobStoreContext context = ContextBuilder.newBuilder("transient")
                .credentials("key", "secret")
                .build(BlobStoreContext.class)) {
            var store = context.getBlobStore();
            store.createContainerInLocation(null, "runs");
            S3Proxy proxy = S3Proxy.builder()
                    .blobStore(store)
                    .endpoint(URI.create("http://127.0.0.1:0"))
                    .awsAuthentication(AuthenticationType.AWS_V2_OR_V4, "key", "secret")
                    .ignoreUnknownHeaders(true)
                    .build();
            proxy.start();
            try {
                // The default chain of credentials would ask a cloud's metadata address.
                List<String> settings = Stream.of(
                                "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                                "endpoint=http://127.0.0.1:" + proxy.getPort(),
                                "endpoint.region=us-east-1",
                                "path.style.access=true",
                                "connection.ssl.enabled=false")
                        .map(setting -> "--conf=spark.hadoop.fs.s3a." + setting)
                        .toList();
                runResumeAndReadBack("s3a://runs/blast", settings);
                assertUndisturbed(
                        store.getBlob("runs", "blast/summary.json").getPayload().openStream(),
                        store.getBlob("runs", "blast/history.csv").getPayload().openStream());
            } finally {
                proxy.stop();
            }
        }
    }
}
