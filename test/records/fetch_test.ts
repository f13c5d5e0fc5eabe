import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createTarGzip } from "nanotar";
import { catalogue, sha256 } from "../../src/records/catalogue.ts";
import { Fetcher } from "../../src/records/fetch.ts";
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

const fetchRecord = (entry, folder, options) => new Fetcher(folder, options).fetch(entry);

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

Deno.test("fetch() retries a busy server and a short body, and then asks no more", async () => {
  using home = scratch();
  await using host = serve((n) => new Response(n === 2 ? TEXT.slice(0, 5) : TEXT, { status: n === 1 ? 503 : 200 }));
  assert.equal(await fetchRecord(ENTRY, home.path(), host.options), "fetched");
  assert.equal(await fetchRecord(ENTRY, home.path(), host.options), "present");
  assert.deepEqual(host.asked, Array(3).fill("/a/b/c0/d e/g=1.txt"));
  assert.deepEqual([home.read(ENTRY.path), readdirSync(home.path("flume"))], [TEXT, ["g1.txt"]]);
});

Deno.test("fetch() refuses a changed digit by name, and leaves no file", async () => {
  using home = scratch();
  await using altered = serve(() => new Response(TEXT.replace("125", "126")));
  await assert.rejects(fetchRecord(ENTRY, home.path(), altered.options), /flume\/g1.txt: its SHA-256/);
  await using gone = serve(() => new Response("", { status: 404 }));
  await assert.rejects(fetchRecord(ENTRY, home.path(), gone.options), /404/);
  assert.deepEqual([gone.asked.length, readdirSync(home.path())], [1, []]);
});

Deno.test("fetch() takes a member out of an archive, and replaces a damaged copy", async () => {
  using home = scratch();
  home.write(ENTRY.path, "damaged");
  const archive = await createTarGzip([{ name: "other", data: "x" }, { name: "t=30", data: TEXT }]);
  await using host = serve(() => new Response(archive));
  await fetchRecord({ ...ENTRY, archiveMember: "t=30" }, home.path(), host.options);
  assert.equal(home.read(ENTRY.path), TEXT);
});

Deno.test("an archive is taken once for all its members, from the host that is tried second", async () => {
  using home = scratch();
  const names = ["t=30", "t=40", "t=50"];
  const archive = await createTarGzip(names.map((name) => ({ name, data: TEXT })));
  await using host = serve((_, url) => new Response(archive, { status: url.startsWith("/open") ? 404 : 200 }));
  const fetcher = new Fetcher(home.path(), host.options);
  const elsewhere = (archiveMember) => [{ ...ENTRY, archiveMember }];
  await Promise.all(
    names.map((path) => fetcher.fetch({ ...ENTRY, path, repository: "open/b", elsewhere: elsewhere(path) })),
  );
  assert.deepEqual(readdirSync(home.path()).sort(), names);
  assert.deepEqual(host.asked.map((url) => url.split("/")[1]).sort(), ["a", "open", "open", "open"]);
});

Deno.test("an openly licensed host is named first", () => {
  const mirrored = catalogue().filter(({ elsewhere }) => elsewhere);
  assert.ok(mirrored.length > 20 && mirrored.every(({ licence }) => /^(BSD|MIT)/.test(licence)));
});

Deno.test("Retry-After is obeyed, or ends the call if the wait is long", async () => {
  using home = scratch();
  const busy = (seconds) => new Response("", { status: 429, headers: { "retry-after": seconds } });
  let opens = Infinity;
  await using host = serve((n) => {
    if (n === 1) opens = Date.now() + 990;
    return Date.now() < opens ? busy("1") : new Response(TEXT);
  });
  const said = [];
  await fetchRecord(ENTRY, home.path(), { ...host.options, say: (line) => said.push(line) });
  assert.equal(host.asked.length, 2);
  assert.match(said.join(), /answered 429. Trying again in [\d.]+ s/);

  await using closed = serve(() => busy(new Date(Date.now() + 3_600_000).toUTCString()));
  const { err } = await home.run(2, ["fetch", "dingemans-shoal", "--records", "r", "--mirror", closed.options.mirror]);
  assert.match(err, /asks for a wait of 3\d{3} s.*later call fetches only what is missing/s);
  assert.ok(closed.asked.length <= 4);
});

Deno.test("a server that stalls is named while it is waited for, and a refused connection by its cause", async () => {
  using home = scratch();
  const stalled = Promise.withResolvers();
  const said = [];
  const host = serve(() => stalled.promise);
  const options = { ...host.options, attempts: 1, patience: 200, say: (line) => said.push(line) };
  await assert.rejects(fetchRecord(ENTRY, home.path(), options), /sent nothing for 0.2 s/);
  assert.match(said[0], /waiting for 127.0.0.1/);
  stalled.resolve(new Response());
  await host[Symbol.asyncDispose]();
  await assert.rejects(fetchRecord(ENTRY, home.path(), { ...options, patience: 20_000 }), /refused/i);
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
