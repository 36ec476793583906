import { assetLocations } from './assets.ts'
import type { Template } from './template.ts'

export const staticSite: Template = ({ assetUrls }) => ({
  server: `
    index index.html;
    error_page 404 /404.html;
    location / {
      expires epoch;
      try_files $uri $uri.html $uri/ =404;
    }
    ${assetLocations(assetUrls)}`,
})
