// One module, so that the bundle has one chunk for both packages.
export { bech32 } from '@scure/base';
export * as age from 'age-encryption';
