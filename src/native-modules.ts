// Why a native module does not load, and what mends it. No message names a path, since agents read them too.
import { messageOf, UserError } from "./errors.js";

/** Each native module, and what it is needed for. */
export const NATIVE_MODULES = {
  libsql: "the library",
  "@napi-rs/canvas": "page images",
  "onnxruntime-node": "vectors",
};
export type NativeModule = keyof typeof NATIVE_MODULES;

export const REINSTALL = "Install manual-mcp again with this Node on this machine, without --omit=optional.";

type Machine = Pick<NodeJS.Process, "platform" | "arch">;

function causeAndFix(name: NativeModule, error: unknown, { platform, arch }: Machine): string {
  const isUnloadable = (error as NodeJS.ErrnoException).code === "ERR_DLOPEN_FAILED";
  if (platform === "win32" && arch !== "x64" && name === "libsql") {
    return `it has no ${arch} build for Windows. Install the x64 version of Node, which Windows 11 on ARM emulates, and install manual-mcp again with it.`;
  }
  // Windows words the error in the user's language, and does not name the library that is missing.
  if (platform === "win32" && isUnloadable) {
    return `the Visual C++ runtime is probably missing or old. Install Microsoft's latest Visual C++ Redistributable (vc_redist.${arch}.exe).`;
  }
  if (isUnloadable && /ld-linux|Error relocating|GLIBC/.test(messageOf(error))) {
    return "it needs glibc, which this system lacks (as Alpine does) or has in too old a version. Use a current Debian or Ubuntu, such as the node:22-slim image.";
  }
  return `its build for ${platform} ${arch} is missing or damaged. ${REINSTALL}`;
}

export function nativeModuleError(name: NativeModule, error: unknown, machine: Machine = process): UserError {
  const message = `${name}, which is needed for ${NATIVE_MODULES[name]}, cannot be loaded: ${causeAndFix(name, error, machine)}`;
  return new UserError(message, { cause: error });
}

/** Awaits the `import()` of a native module, and words its failure. */
export async function loadNative(name: NativeModule, loading: Promise<unknown>): Promise<void> {
  await loading.catch((error) => {
    throw nativeModuleError(name, error);
  });
}
