/** Runs in-guest.ts in QEMU: the whole console and real node-hid, against real USB gadgets. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'esbuild';
import { guestImage } from './guest-image.ts';
import { demand } from './tools.ts';

const GIVES_UP_MS = 600_000;
const ROOT = path.resolve(import.meta.dirname, '../..');

if (process.platform !== 'linux' || process.arch !== 'x64') {
  console.error('NOT RUN: the USB test needs Debian 12 on x86-64, whose own Node the guest runs.');
  process.exit(2);
}
demand('the USB test', {
  'qemu-system-x86_64': 'qemu-system-x86',
  depmod: 'kmod',
  modprobe: 'kmod',
  cpio: 'cpio',
  'apt-get': 'apt',
  'apt-cache': 'apt',
  'dpkg-deb': 'dpkg',
});

function firmwareDescriptor() {
  const source = readFileSync(`${ROOT}/native/firmware/lineclear_panel/panel.h`, 'utf8');
  const [, table = ''] = /REPORT_DESCRIPTOR\[\] = \{([^}]+)/.exec(source)!;
  return Buffer.from(table.match(/0x\w\w(?=,)/g)!.map(Number));
}

const { kernel, initrd } = guestImage();
const job = mkdtempSync(path.join(tmpdir(), 'lineclear-usb-'));
process.on('exit', () => rmSync(job, { recursive: true, force: true }));
// Bundled, because an emulated processor takes minutes to load the sources one by one.
await build({
  absWorkingDir: ROOT,
  entryPoints: { test: 'test/usb/in-guest.ts', cli: 'main/cli/main.ts' },
  outdir: job,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  external: ['electron', 'better-sqlite3', 'node-hid'],
  define: { 'import.meta.filename': '__filename' },
  logLevel: 'warning',
});
writeFileSync(`${job}/descriptor`, firmwareDescriptor());
const quoted = (file: string) => `'${realpathSync(file).replaceAll("'", `'\\''`)}'`;
writeFileSync(
  `${job}/run`,
  `cd /dev/shm; export TMPDIR=/dev/shm NODE_PATH=${quoted(`${ROOT}/node_modules`)}
   exec ${quoted(process.execPath)} test.cjs`,
);

const share = (tag: string, folder: string) => [
  '-virtfs',
  `local,path=${folder},mount_tag=${tag},security_model=none,readonly=on,multidevs=remap`,
];
const qemu = spawn(
  'qemu-system-x86_64',
  [
    ...'-accel tcg -cpu max -m 1024 -display none -serial stdio -nic none -no-reboot'.split(' '),
    '-kernel',
    kernel,
    '-initrd',
    initrd,
    '-append',
    'console=ttyS0 loglevel=2 panic=-1',
    ...share('host', '/'),
    ...share('job', job),
  ],
  { stdio: ['ignore', 'pipe', 'inherit'], timeout: GIVES_UP_MS },
);
const lines: string[] = [];
for await (const line of createInterface(qemu.stdout)) {
  console.log(line);
  lines.push(line.trim());
}
const passed = lines.includes('all held') && lines.includes('guest exit 0');
console.log(`The USB test ${passed ? 'passed' : 'FAILED'} in ${Math.round(process.uptime())} s.`);
process.exitCode = passed ? 0 : 1;
