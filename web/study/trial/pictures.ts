const loaded = new Map<string, Promise<HTMLImageElement>>();

/**
 * Loads and decodes a picture once, so that showing it later needs no network. It is an <img>, inside which
 * nothing reacts to the pointer and the browser's search finds no name.
 */
export function loadPicture(url: string, alt: string): Promise<HTMLImageElement> {
  const known = loaded.get(url);
  if (known) return known;
  const image = Object.assign(new Image(), { src: url, alt });
  image.draggable = false;
  const loading = new Promise<HTMLImageElement>((resolve, reject) => {
    // A browser may refuse to decode ahead of time what it can show all the same.
    const ready = (): void => resolve(image);
    image.onload = () => image.decode().then(ready, ready);
    image.onerror = () => {
      loaded.delete(url);
      reject(new Error(`The picture ${url} could not be loaded.`));
    };
  });
  loaded.set(url, loading);
  return loading;
}
