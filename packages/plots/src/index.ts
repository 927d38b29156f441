export { categoryColours, PALETTES } from './palettes.js';
