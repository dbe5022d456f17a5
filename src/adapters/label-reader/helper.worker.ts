// A second recogniser, which the label worker starts where there is a core for it.
import { expose, proxy } from 'comlink';
import { loadNetworks } from './load-networks';
import type { StartHelper } from './worker-api';

const start: StartHelper = async (files) => {
  const [recognise] = (await loadNetworks(files, ['recogniser'])) ?? [];
  return recognise && proxy(recognise);
};

expose(start);
