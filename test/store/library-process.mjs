// A process that opens a library and runs the methods that its parent names.
import "../../src/store/sqlite/sqlite-library.js";
import { openLibrary } from "../../src/store/open.js";

// Permissions do not bind root. The code is loaded by now, so the new user need not be able to read it.
if (process.env.UNPRIVILEGED && process.getuid?.() === 0) process.setuid(65_534);

let opening;
process.on("message", async ({ method, args }) => {
  try {
    opening ??= openLibrary(process.argv[2]);
    const result = await (await opening)[method](...args);
    process.send({ result: method === "lock" ? Boolean(result) : result });
  } catch (error) {
    process.send({ error: error.message });
  }
});
process.on("disconnect", () => process.exit());
process.send({});
