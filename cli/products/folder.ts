// The folder of product files on disk.
import {
  access,
  constants,
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import * as v from 'valibot';
import { FILE_NAME, INDEX_FILE, type SiteIndex, siteIndexSchema } from '../../src/adapters/product-files/format';
import { NOTICE_FILE, type Packed } from './pack';

/** What a desktop leaves in any folder that it shows. */
const LITTER = ['.DS_Store', 'Thumbs.db', 'desktop.ini'];

function cannotWrite(folder: string, { code }: NodeJS.ErrnoException): Error {
  const causes: Record<string, string> = {
    ENOSPC: 'the disk is full',
    ENOTDIR: 'a file is in the way',
    EEXIST: 'a file is in the way',
    EACCES: 'this user may not write there',
  };
  return new Error(`Cannot write the folder ${folder}: ${causes[code ?? ''] ?? code}.`);
}

async function jsonIn(folder: string): Promise<unknown> {
  return readFile(join(folder, INDEX_FILE), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
}

/** Undefined unless the folder holds files that this release can read. */
export async function indexIn(folder: string): Promise<SiteIndex | undefined> {
  const parsed = v.safeParse(siteIndexSchema, await jsonIn(folder));
  return parsed.success ? parsed.output : undefined;
}

/** Its real path. The folder will be replaced, so one that holds anything but product files is refused. */
export async function checkReplaceable(out: string): Promise<string> {
  const folder = await realpath(out).catch(() => resolve(out));
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw cannotWrite(out, error);
  });
  const isOurs = names.some((name) => FILE_NAME.test(name)) || (await indexIn(folder));
  const known = [...LITTER, ...(isOurs ? [INDEX_FILE, NOTICE_FILE] : [])];
  const foreign = names.find((name) => !FILE_NAME.test(name) && !known.includes(name));
  if (foreign) throw new Error(`${out} would be replaced, but it holds ${foreign}. Give --out a folder of its own.`);
  await mkdir(dirname(folder), { recursive: true })
    .then(() => access(dirname(folder), constants.W_OK))
    .catch((error) => {
      throw cannotWrite(out, error);
    });
  return folder;
}

/** The files are written beside the old folder, and take its place only when they are all there. */
export async function replaceFolder(out: string, files: Packed['files']): Promise<void> {
  const folder = await checkReplaceable(out);
  let scratch: string | undefined;
  try {
    scratch = await mkdtemp(join(dirname(folder), `.${basename(folder)}-`));
    const [fresh, old] = [join(scratch, 'new'), join(scratch, 'old')];
    await mkdir(fresh);
    for (const [name, content] of files) await writeFile(join(fresh, name), content);
    await rename(folder, old).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    await rename(fresh, folder).catch(async (error) => {
      await rename(old, folder);
      throw error;
    });
  } catch (error) {
    throw cannotWrite(out, error as NodeJS.ErrnoException);
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true });
  }
}
