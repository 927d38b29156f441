export { PALETTES } from './palettes.js';
