// The code of the manual's pages, made ready to run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './user';

export interface Block {
  language: string;
  code: string;
}

export function blocksOf(page: string): Block[] {
  const fences = readFileSync(join(root, page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms);
  return [...fences].map(([, language = '', code = '']) => ({ language, code }));
}

/** Points a page's code at our own server. Whatever listens on the page's port is someone else's. */
export function redirect(code: string, server: string): string {
  const parts = code.split('localhost:2181');
  if (parts.some((part) => /localhost|127\.0\.0\.1|2181/.test(part))) {
    throw new Error(`write the server as localhost:2181, so that it can be replaced:\n${code}`);
  }
  return parts.join(server);
}
