// The server's token. It is kept for this tab alone, and never stands in an address that might be shared.
import { h, onEnter } from "../dom.js";

const KEY = "manual-mcp-token";

let asking: Promise<void> | undefined;

export const storedToken = (): string | null => sessionStorage.getItem(KEY);

/** Calls that are refused at the same time wait for the same answer. */
export function askForToken(wasWrong: boolean): Promise<void> {
  asking ??= new Promise((answered) => {
    const input = h("input", { type: "password", ariaLabel: "Token" });
    const submit = (): void => {
      // A header cannot hold other characters, and the call would fail as if the server were lost.
      sessionStorage.setItem(KEY, input.value.trim().replace(/[^ -~]/g, "?"));
      dialog.remove();
      asking = undefined;
      answered();
    };
    const dialog = h(
      "div",
      { className: "token" },
      h("p", {}, wasWrong ? "That token is wrong. Ask whoever runs this server." : "This server asks for its token."),
      input,
      h("button", { className: "primary", onclick: submit }, "Open"),
    );
    onEnter(input, submit);
    document.body.append(dialog);
    input.focus();
  });
  return asking;
}
