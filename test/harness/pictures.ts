export const ONE_PIXEL = Buffer.from('R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=', 'base64');

/** The body of a PUT of a cover or an avatar. Its name and type say nothing about the content. */
export function pictureForm(bytes: Buffer = ONE_PIXEL) {
  const form = new FormData();
  form.append('file', new Blob([bytes], { type: 'image/png' }), 'picture.png');
  return form;
}
