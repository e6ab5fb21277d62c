#!/usr/bin/env node
// Takes fpm's place where electron-builder cannot download it: the same arguments, to dpkg-deb.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const words = process.argv.slice(2);
const all = (flag) => words.filter((_, index) => words[index - 1] === flag);
const one = (flag) => all(flag).at(-1);

const root = mkdtempSync(path.join(tmpdir(), 'lineclear-deb-'));
for (const [from, to] of words
  .filter((word) => /^[^-].*=\//.test(word))
  .map((word) => word.split('='))) {
  cpSync(from, path.join(root, to), { recursive: true, verbatimSymlinks: true });
}
mkdirSync(path.join(root, 'DEBIAN'));
for (const [flag, name] of [
  ['--after-install', 'postinst'],
  ['--after-remove', 'postrm'],
]) {
  writeFileSync(path.join(root, 'DEBIAN', name), readFileSync(one(flag)), { mode: 0o755 });
}
const control = {
  Package: one('--name'),
  Version: one('--version'),
  Architecture: one('--architecture'),
  Maintainer: one('--maintainer'),
  Depends: all('-d').join(', '),
  Description: one('--description'),
};
writeFileSync(
  path.join(root, 'DEBIAN/control'),
  Object.entries(control)
    .map(([field, value]) => `${field}: ${value}\n`)
    .join(''),
);
execFileSync('chmod', ['-R', 'a+rX', root]);
execFileSync('dpkg-deb', [
  '--build',
  '--root-owner-group',
  '-Zgzip',
  '-z1',
  root,
  one('--package'),
]);
rmSync(root, { recursive: true });
