// Compiles a package's assembly/index.ts and embeds it in a module, so that no bundler has to carry a .wasm file.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

let binary;
const flags = '-O3 --noAssert --runtime stub --enable simd,threads --importMemory --sharedMemory --noExportMemory';
const { error, stderr } = await asc.main(
  [
    'assembly/index.ts',
    '-o',
    'kernels.wasm',
    '--initialMemory',
    '1',
    '--maximumMemory',
    '65536',
    ...flags.split(' '),
  ],
  { writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw new Error(stderr.toString());
writeFileSync(
  'src/kernels.generated.ts',
  `export const KERNELS: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
