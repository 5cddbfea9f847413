import { ArgclassError } from "../index";
import { requirePeer } from "./library";

interface Peers {
  esbuild: typeof import("esbuild");
  "oxc-parser": typeof import("oxc-parser");
  unplugin: typeof import("unplugin");
}

/** Loads an optional peer, or says how to install it. */
export function loadPeer<Name extends keyof Peers>(name: Name): Peers[Name] {
  const peer = requirePeer(name);
  if (!peer)
    throw new ArgclassError(`argclass's transform needs the package ${name}: npm install -D ${name}`);
  return peer as Peers[Name];
}
