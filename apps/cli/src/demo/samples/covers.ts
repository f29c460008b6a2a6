import sharp from 'sharp';

/** From the background to the brightest accent. */
const PALETTES = {
  dusk: ['#1d1442', '#6b2a7a', '#e2486b', '#ff9a5a', '#ffe3a3'],
  lagoon: ['#06283d', '#0b5d6b', '#1aa39a', '#8fe0c2', '#fdf3d0'],
  clay: ['#f4e7d3', '#e9b872', '#d9643a', '#2f6b62', '#22303c'],
  cobalt: ['#0c1250', '#2438c8', '#4f8cff', '#ffb3c7', '#fff5e8'],
  moss: ['#14261c', '#2f5a3a', '#7c9a45', '#e3c75a', '#f8f1dc'],
  coral: ['#fff0e6', '#ffc2a8', '#ff7a66', '#c22f5a', '#451a45'],
};

type Colour = (index: number) => string;

const repeat = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');

const circle = (x: number, y: number, radius: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;

/** Each is drawn on a square of 120 units. */
const MOTIFS = {
  sun: (colour) =>
    circle(60, 56, 36, 'url(#glow)') +
    repeat(8, (row) => `<rect y="${58 + row * 5}" width="120" height="${0.8 + row * 0.5}" fill="${colour(0)}"/>`) +
    repeat(
      4,
      (row) =>
        `<rect x="${30 + row * 7}" y="${98 + row * 4}" width="${60 - row * 14}" height="1" fill="${colour(2)}"/>`,
    ),
  waves: (colour) =>
    circle(86, 30, 13, colour(4)) +
    repeat(5, (row) => {
      const y = 48 + row * 14;
      return `<path d="M${-row * 9} ${y}q22 -16 44 0t44 0t44 0t44 0V120H0z" fill="${colour([3, 2, 1, 2, 0][row] ?? 0)}"/>`;
    }),
  rings: (colour) => repeat(9, (ring) => circle(44 + ring * 4, 76 - ring * 4, 82 - ring * 9, colour(1 + (ring % 4)))),
  tiles: (colour) =>
    repeat(9, (tile) => {
      const place = `translate(${(tile % 3) * 40} ${Math.floor(tile / 3) * 40}) rotate(${((tile * tile + tile) % 7) * 90} 20 20)`;
      const square = `<rect width="40" height="40" fill="${colour(tile * 2)}"/>`;
      return `<g transform="${place}">${square}<path d="M0 0h40A40 40 0 0 1 0 40z" fill="${colour(tile * 2 + 3)}"/></g>`;
    }),
  bars: () =>
    repeat(11, (bar) => {
      const height = 16 + 70 * Math.abs(Math.sin(bar * 0.9 + 0.3)) * Math.sin((bar + 1) / 3.8);
      return `<rect x="${13 + bar * 8.8}" y="${60 - height / 2}" width="6" height="${height}" rx="3" fill="url(#glow)"/>`;
    }),
  dots: (colour) =>
    repeat(100, (dot) => {
      const [column, row] = [dot % 10, Math.floor(dot / 10)];
      const distance = Math.hypot(column - 6, row - 3);
      return circle(
        6 + column * 12,
        6 + row * 12,
        5.8 - distance * 0.55,
        colour(Math.max(1, 4 - Math.floor(distance / 1.8))),
      );
    }),
} satisfies Record<string, (colour: Colour) => string>;

export type Artwork = `${keyof typeof PALETTES} ${keyof typeof MOTIFS}`;

/** The API takes no SVG, so the drawing is sent as a JPEG. */
export async function drawCover(artwork: Artwork, pixels = 1200): Promise<File> {
  const [palette, motif] = artwork.split(' ') as [keyof typeof PALETTES, keyof typeof MOTIFS];
  const colour: Colour = (index) => PALETTES[palette][index % 5] ?? '';
  const stops = repeat(3, (stop) => `<stop offset="${stop / 2}" stop-color="${colour(4 - stop)}"/>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="0 0 120 120">
    <linearGradient id="glow" x2="0" y2="1">${stops}</linearGradient>
    <rect width="120" height="120" fill="${colour(0)}"/>${MOTIFS[motif](colour)}</svg>`;
  const picture = await sharp(Buffer.from(svg)).jpeg({ quality: 95, chromaSubsampling: '4:4:4' }).toBuffer();
  return new File([new Uint8Array(picture)], 'cover.jpg');
}
