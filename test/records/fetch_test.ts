import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createTarGzip } from "nanotar";
import { catalogue, sha256 } from "../../src/records/catalogue.ts";
import { fetchRecord } from "../../src/records/fetch.ts";
import { assert } from "../assert.ts";
import { RECORDS, scratch } from "../support.ts";

const TEXT = "0 0.125\n1 0.250\n";
const ENTRY = {
  path: "flume/g1.txt",
  sha256: sha256(TEXT),
  repository: "a/b",
  commit: "c0",
  sourcePath: "d e/g=1.txt",
};

function serve(answer) {
  const asked = [];
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {}, onError: () => new Response() },
    (request) => {
      asked.push(decodeURIComponent(new URL(request.url).pathname));
      return answer(asked.length, asked.at(-1));
    },
  );
  const options = { mirror: `http://127.0.0.1:${server.addr.port}`, pause: 1 };
  return { asked, options, [Symbol.asyncDispose]: () => server.shutdown() };
}

Deno.test("fetchRecord() retries a busy server and a short body, and then asks no more", async () => {
  using home = scratch();
  await using host = serve((n) => new Response(n === 2 ? TEXT.slice(0, 5) : TEXT, { status: n === 1 ? 503 : 200 }));
  assert.equal(await fetchRecord(ENTRY, home.path(), host.options), "fetched");
  assert.equal(await fetchRecord(ENTRY, home.path(), host.options), "present");
  assert.deepEqual(host.asked, Array(3).fill("/a/b/c0/d e/g=1.txt"));
  assert.deepEqual([home.read(ENTRY.path), readdirSync(home.path("flume"))], [TEXT, ["g1.txt"]]);
});

Deno.test("fetchRecord() refuses a changed digit by name, and leaves no file", async () => {
  using home = scratch();
  await using altered = serve(() => new Response(TEXT.replace("125", "126")));
  await assert.rejects(fetchRecord(ENTRY, home.path(), altered.options), /flume\/g1.txt: its SHA-256/);
  await using gone = serve(() => new Response("", { status: 404 }));
  await assert.rejects(fetchRecord(ENTRY, home.path(), gone.options), /404/);
  assert.deepEqual([gone.asked.length, readdirSync(home.path())], [1, []]);
});

Deno.test("fetchRecord() takes a member out of an archive, and replaces a damaged copy", async () => {
  using home = scratch();
  home.write(ENTRY.path, "damaged");
  const archive = await createTarGzip([{ name: "other", data: "x" }, { name: "t=30", data: TEXT }]);
  await using host = serve(() => new Response(archive));
  await fetchRecord({ ...ENTRY, archiveMember: "t=30" }, home.path(), host.options);
  assert.equal(home.read(ENTRY.path), TEXT);
});

Deno.test("fetch exits 2 if a record cannot be had, and validate refuses an altered one by name", async () => {
  using home = scratch();
  await using host = serve(() => new Response("", { status: 404 }));
  const { err } = await home.run(2, ["fetch", "conical-island", "--records", "r", "--mirror", host.options.mirror]);
  assert.match(err, /conical-island\/.*404/);
  assert.ok(!existsSync(home.path("r")));
  home.write("r/conical-island/ts2a.txt", "20 0.001\n");
  assert.match(
    (await home.run(2, ["validate", "conical-island/A", "--records", "r"])).err,
    /ts2a.txt is not the published record/,
  );
});

Deno.test("fetch fills the cache, where the other commands find the records", { ignore: !RECORDS }, async () => {
  using home = scratch();
  await using host = serve((_, url) =>
    new Response(readFileSync(join(RECORDS, catalogue().find((entry) => url.endsWith(entry.sourcePath)).path)))
  );
  const env = {
    WAVEGAUGE_RECORDS: "",
    XDG_CACHE_HOME: home.path("cache"),
    WAVEGAUGE_MIRROR: host.options.mirror,
    DENO_DIR: await denoDir(),
  };
  await home.run(0, ["fetch", "dingemans-shoal"], env);
  const { out } = await home.run(0, ["validate", "dingemans-shoal/A", "--no-report", "--json"], env);
  assert.ok(JSON.parse(out).runs[0].quantities["nrmsd/mean"] > 0);
});

/** Deno's own cache, which would otherwise move with XDG_CACHE_HOME. */
async function denoDir() {
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["info", "--json"] }).output();
  return JSON.parse(new TextDecoder().decode(stdout)).denoDir;
}
