import { formatDecimal } from './scalars.js';

const SECONDS = 3600;

const isShort = (degrees: number): boolean => Number(degrees.toFixed(6)) === degrees;
const isWholeSeconds = (degrees: number): boolean => Math.abs(degrees * SECONDS - Math.round(degrees * SECONDS)) < 1e-5;

function sexagesimal(degrees: number): string {
  const seconds = Math.round(degrees * SECONDS);
  return `${Math.floor(seconds / SECONDS)}°${Math.floor(seconds / 60) % 60}ʹ${seconds % 60}ʺ`;
}

/** From `west east north south`: a box as MARC writes it. It has minutes and seconds only where those are the exact form. */
export function marcBox(text: string): string {
  const edges = text.split(' ').map(Number);
  const inSeconds = edges.every(isWholeSeconds) && !edges.every(isShort);
  const [west, east, north, south] = edges.map((degrees, index) => {
    const hemisphere = (index < 2 ? 'EW' : 'NS')[Number(degrees < 0)];
    const size = Math.abs(degrees);
    return `${hemisphere} ${inSeconds ? sexagesimal(size) : `${formatDecimal(size)}°`}`;
  });
  return `${west}--${east}/${north}--${south}`;
}
