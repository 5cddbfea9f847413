import { Option, t } from "argclass";

export class CacheSettings {
  @Option("--entries", { type: t.int({ min: 1 }), persist: true, description: "How many values to keep" })
  entries = 1000;

  @Option("--value-size", { type: t.bytes(), persist: true, description: "The largest value" })
  valueSize = 64 * 1024;

  @Option("--ttl", { type: t.duration(), persist: true, description: "How long a value lives" })
  ttl = 3_600_000;
}

/** Reads its settings at each use, so that a change takes effect at once. */
export class Cache {
  private readonly values = new Map<string, { value: Buffer; storedAt: number }>();

  constructor(private readonly settings: CacheSettings) {}

  get(key: string): Buffer | undefined {
    const entry = this.values.get(key);
    return entry && Date.now() - entry.storedAt < this.settings.ttl ? entry.value : undefined;
  }

  set(key: string, value: Buffer): void {
    this.values.delete(key);
    this.values.set(key, { value, storedAt: Date.now() });
    for (const oldest of this.values.keys()) {
      if (this.values.size <= this.settings.entries) break;
      this.values.delete(oldest);
    }
  }
}
