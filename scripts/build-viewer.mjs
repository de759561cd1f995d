// Builds dist/viewer.html: one file that holds the viewer's markup, style and script.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const MAX_BYTES = 300_000;

/** ext-apps imports all of zod. Its translations, schema compiler and JSON Schema reader are never called. */
const withoutUnusedZod = {
  name: "without-unused-zod",
  setup(bundler) {
    const filter = /zod[\\/]v4[\\/](locales[\\/]index|core[\\/]compile|classic[\\/]from-json-schema)\.js$/;
    bundler.onLoad({ filter }, ({ path }) => {
      const exported = readFileSync(path, "utf8").matchAll(/^export (?:const|class|function) (\w+)/gm);
      return { contents: [...exported].map(([, name]) => `export let ${name};`).join("") };
    });
  },
};

async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: "esm",
    target: ["chrome123", "firefox120", "safari17.5"],
    define: { VERSION: JSON.stringify(JSON.parse(readFileSync("package.json", "utf8")).version) },
    plugins: [withoutUnusedZod],
    logLevel: "error",
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The licences of the packages that these files belong to. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
}

export async function buildViewer() {
  const [style, script] = await Promise.all(["src/viewer/styles/index.css", "src/viewer/main.ts"].map(bundle));
  const html = readFileSync("src/viewer/index.html", "utf8").replace(
    "</head>",
    () => `<style>${style.text}</style><script type="module">${script.text}</script></head>`,
  );
  const bytes = Buffer.byteLength(html);
  if (bytes > MAX_BYTES) throw new Error(`The viewer has ${bytes} bytes, and may have ${MAX_BYTES}.`);
  writeFileSync("dist/viewer.html", html);
  writeFileSync("dist/viewer-licences.txt", licencesOf(script.inputs).join("\n\n"));
}
