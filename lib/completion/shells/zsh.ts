/** zsh quotes the candidates, and lists paths by itself, in the user's own style. */
import { after } from "../../common/awaitable";
import { isPaths, wordOf } from "../offer";
import { candidatesIn, failuresIn, type Shell } from "./shell";

export const zsh: Shell = {
  loadLine: (command) => `source <(${command})`,

  answer: (words, ask) =>
    after(ask(words.slice(0, -1), words.at(-1) ?? ""), (offers) => [
      ...candidatesIn(offers).map((candidate) => [
        candidate.isPartial ? "partial" : "whole",
        wordOf(candidate),
        candidate.text,
        candidate.description ?? "",
      ]),
      // The script heeds the last of these, and files include folders.
      ...offers
        .filter(isPaths)
        .sort((a, b) => Number(a.kind === "files") - Number(b.kind === "files"))
        .map(({ kind, lead }) => [kind, lead]),
      ...failuresIn(offers),
    ]),
};
