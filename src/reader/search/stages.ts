import type { Workspace } from '../kernels/workspace';
import { ProfileSampler } from '../sample/profile';
import { retailLayouts } from '../symbol/layouts';
import { PictureSearch } from './picture-search';
import { type Looker, RegionReader } from './region-reader';
import { SharpSearch } from './sharp-search';
import { SpanReader } from './span-reader';

export interface Stages {
  readonly sampler: ProfileSampler;
  readonly spanReader: SpanReader;
  readonly regionReader: RegionReader;
  readonly searcher: PictureSearch;
}

/** The reader's own wiring. Without `lookAt`, nothing is noted of why a barcode was not read. */
export function stagesIn(workspace: Workspace, lookAt?: Looker): Stages {
  const layouts = retailLayouts();
  const sampler = new ProfileSampler(workspace);
  const spanReader = new SpanReader(layouts[0]!, workspace);
  const regionReader = new RegionReader(layouts, sampler, spanReader, lookAt);
  const searcher = new PictureSearch(new SharpSearch(layouts, spanReader), regionReader, workspace);
  return { sampler, spanReader, regionReader, searcher };
}
