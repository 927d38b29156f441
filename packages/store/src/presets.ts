import type { Blobs } from './blobs.js';
import { mapInTurns } from './collection.js';
import { encodeManifest, readManifest } from './manifests.js';
import type { Preset } from './types.js';

const NAME = /^[a-z0-9][a-z0-9._-]{0,63}$/i;

/** Only such a text may become part of a key. */
export function isPresetName(name: string): boolean {
  return NAME.test(name);
}

/** Users' named settings. Names that differ in case alone are the same. */
export class Presets {
  readonly #blobs: Blobs;

  constructor(blobs: Blobs) {
    this.#blobs = blobs;
  }

  async list(): Promise<Preset[]> {
    const names = await this.#blobs.list('presets');
    const presets = await mapInTurns(names, (name) =>
      readManifest<Preset>(this.#blobs, `presets/${name}`),
    );
    return presets.filter((preset) => preset !== undefined);
  }

  save(preset: Preset): Promise<void> {
    return this.#blobs.write(this.#key(preset.name), encodeManifest(preset));
  }

  /** False where there was none. */
  async delete(name: string): Promise<boolean> {
    if (!isPresetName(name) || !(await this.#blobs.has(this.#key(name)))) return false;
    await this.#blobs.remove(this.#key(name));
    return true;
  }

  #key(name: string): string {
    if (!isPresetName(name)) throw new RangeError(`"${name}" is no name of a preset.`);
    return `presets/${name.toLowerCase()}.json`;
  }
}
