#!/usr/bin/env node
// The system's Node may be too old for SQLite's addon, so the pinned one takes over.
const { spawn } = require('node:child_process');
const path = require('node:path');

const manifest = require.resolve('node/package.json');
const node = path.join(path.dirname(manifest), require(manifest).bin.node);
const cli = path.join(__dirname, '../../out/main/cli.cjs');

const child = spawn(node, [cli, ...process.argv.slice(2)], { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));
