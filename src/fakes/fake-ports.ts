// One download for the fakes, which most visits never need.
// biome-ignore lint/performance/noBarrelFile: being loaded together is the point.
export { fakeCalories, fakeSearch } from './fake-calories';
export { fakeCamera } from './fake-camera';
export { fakeLabelReader } from './fake-label-reader';
export { fakeNetwork } from './fake-network';
export { fakeProductFiles } from './fake-product-files';
export { fakeScanner } from './fake-scanner';
export { memoryStorage } from './memory-storage';
