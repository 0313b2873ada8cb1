import { isUtf8 } from 'node:buffer';
import type { Stat } from '@zk-docent/core';
import { hex, instant } from '../terminal/format';

/** A stat in JSON. Numbers of 64 bits are strings, which no parser rounds. */
export function statJson(stat: Stat): Record<keyof Stat, string | number | null> {
  return {
    czxid: hex(stat.czxid),
    mzxid: hex(stat.mzxid),
    pzxid: hex(stat.pzxid),
    ctime: instant(stat.ctime),
    mtime: instant(stat.mtime),
    version: stat.version,
    cversion: stat.cversion,
    aversion: stat.aversion,
    ephemeralOwner: stat.ephemeralOwner === 0n ? null : hex(stat.ephemeralOwner),
    dataLength: stat.dataLength,
    numChildren: stat.numChildren,
  };
}

export function nodeJson({ path, stat }: { path: string; stat: Stat }): object {
  return { path, stat: statJson(stat) };
}

export function dataJson(data: Buffer): { text: string | null; base64: string } {
  return { text: isUtf8(data) ? data.toString() : null, base64: data.toString('base64') };
}
