/** Builds a small Linux guest from Debian 12's packages. Its kernel can be both ends of a USB cable. */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import envPaths from 'env-paths';
import { toolPath } from './tools.ts';

const MODULES =
  'virtio_pci 9pnet_virtio 9p configfs dummy_hcd libcomposite usb_f_hid usbhid hid-generic';

/** Mounts this PC's files read-only, and runs the command that the share "job" holds. */
const INIT = `#!/bin/busybox sh
/bin/busybox --install -s /bin
mkdir -p /proc /sys /dev /host /job
mount -t proc proc /proc; mount -t sysfs sys /sys; mount -t devtmpfs dev /dev
for module in $(cat /modules); do
  case $module in *dummy_hcd*) insmod $module num=2;; *) insmod $module;; esac
done
mount -t configfs config /sys/kernel/config
mount -t 9p -o trans=virtio,msize=512000,cache=loose,ro host /host
mount -t 9p -o trans=virtio job /job
for each in proc sys dev; do mount --rbind /$each /host/$each; done
mkdir /dev/shm; mount -t tmpfs shm /host/dev/shm
mount -t tmpfs run /host/run
cp /job/* /bin/udevadm /host/dev/shm
chroot /host /bin/sh /dev/shm/run
echo "guest exit $?"
poweroff -f
`;

function run(folder: string, tool: string, ...args: string[]) {
  return execFileSync(toolPath(tool)!, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
}

function unpack(work: string) {
  try {
    const depends = run(work, 'apt-cache', 'depends', 'linux-image-amd64');
    const [kernel] = /linux-image-\d\S+/.exec(depends)!;
    run(work, 'apt-get', 'download', kernel, 'busybox-static', 'udev');
  } catch (error) {
    console.error(
      `NOT RUN: Debian's linux-image-amd64, busybox-static and udev could not be fetched.`,
    );
    console.error(`Try "sudo apt-get update". ${(error as Error).message}`);
    process.exit(2);
  }
  for (const deb of fs.readdirSync(work)) run(work, 'dpkg-deb', '-x', deb, 'root');
  return path.join(work, 'root');
}

function build(work: string) {
  const root = unpack(work);
  const [version = ''] = fs.readdirSync(`${root}/lib/modules`);
  run(work, 'depmod', '-b', root, version);
  const asked = ['-d', root, '-S', version, '--show-depends', '-a', ...MODULES.split(' ')];
  const modules = [...new Set(run(work, 'modprobe', ...asked).match(/(?<=^insmod )\S+/gm))];
  const files = path.join(work, 'initramfs');
  fs.mkdirSync(`${files}/bin`, { recursive: true });
  for (const tool of ['busybox', 'udevadm']) {
    fs.copyFileSync(`${root}/bin/${tool}`, `${files}/bin/${tool}`);
  }
  for (const module of modules) fs.copyFileSync(module, `${files}/${path.basename(module)}`);
  fs.writeFileSync(`${files}/modules`, modules.map((each) => `/${path.basename(each)}`).join('\n'));
  fs.writeFileSync(`${files}/init`, INIT, { mode: 0o755 });
  const input = fs.readdirSync(files, { recursive: true, encoding: 'utf8' }).sort().join('\n');
  execFileSync('cpio', ['--quiet', '-o', '-H', 'newc', '-O', '../initrd'], { cwd: files, input });
  fs.copyFileSync(`${root}/boot/vmlinuz-${version}`, path.join(work, 'kernel'));
}

/** Kept in the user's cache, and built again only when the recipe changes. */
export function guestImage() {
  const cache = path.join(envPaths('lineclear', { suffix: '' }).cache, 'usb-guest');
  const [kernel, initrd, recipe] = ['kernel', 'initrd', 'recipe'].map((name) =>
    path.join(cache, name),
  ) as [string, string, string];
  if (!fs.existsSync(recipe) || fs.readFileSync(recipe, 'utf8') !== MODULES + INIT) {
    console.log(`Building the guest in ${cache}`);
    const work = path.join(cache, 'work');
    fs.rmSync(cache, { recursive: true, force: true });
    fs.mkdirSync(work, { recursive: true });
    build(work);
    for (const file of [kernel, initrd]) fs.renameSync(path.join(work, path.basename(file)), file);
    fs.rmSync(work, { recursive: true });
    fs.writeFileSync(recipe, MODULES + INIT);
  }
  return { kernel, initrd };
}
