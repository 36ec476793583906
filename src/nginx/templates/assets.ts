import { quote } from '../syntax.ts'

export const CACHE_FOR_GOOD = `
  expires max;
  gzip_static on;
  gzip_vary on;`

export function assetLocations(urls: string[]): string {
  const location = (url: string): string => `
    location ${quote(url)} {
      ${CACHE_FOR_GOOD}
      try_files $uri =404;
    }`
  return urls.map(location).join('')
}
