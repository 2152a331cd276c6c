// Compiles each AssemblyScript kernel and inlines its bytes, so that loading is synchronous.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const baseDir = fileURLToPath(new URL('.', import.meta.url));
const flags = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--importMemory',
  '--noExportMemory',
];
const kernels = ['stack', 'dual'];

for (const kernel of kernels) {
  const source = `${kernel}.ts`;
  const target = `../src/kernel/${kernel}-wasm.generated.ts`;
  const { error, stderr } = await asc.main([source, '--baseDir', baseDir, '-o', 'out', ...flags], {
    writeFile(_name, bytes) {
      // Hexadecimal is longer than Base64, but smaller once gzipped.
      const hex = Buffer.from(bytes).toString('hex');
      writeFileSync(new URL(target, import.meta.url), `export default '${hex}' as string;\n`);
    },
  });
  if (error) throw new Error(`${source} did not compile:\n${stderr}`);
}
