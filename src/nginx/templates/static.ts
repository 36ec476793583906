import { assetLocations } from './assets.ts'
import { findFiles } from './file-types.ts'
import type { Template } from './template.ts'

// Generators write a page as about.html or as about/index.html, and some put a folder about/ beside about.html.
export const staticSite: Template = ({ assetUrls }) => ({
  server: `
    index index.html;
    error_page 404 /404.html;
    location / {
      expires epoch;
      ${findFiles('$uri $uri.html @folder')}
    }
    location @folder {
      expires epoch;
      if (!-f $request_filename/index.html) { rewrite "^(.+)/$" $1.html last; return 404; }
    }
    location = /404.html {
      expires epoch;
      try_files $uri /404/index.html =404;
    }
    ${assetLocations(assetUrls)}`,
})
