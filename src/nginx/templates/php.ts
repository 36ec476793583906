import { quote } from '../syntax.ts'
import { assetLocations } from './assets.ts'
import type { Template } from './template.ts'

const DEBIAN_SOCKET = 'unix:/run/php/php-fpm.sock'

// PHP caches code by path, so it is given the release's own path. try_files clears the path info, hence the copy.
export const php: Template = ({ assetUrls, upstream = DEBIAN_SOCKET }) => ({
  server: String.raw`
    index index.php index.html;
    client_max_body_size 100m;
    location / {
      expires epoch;
      try_files $uri $uri/ /index.php$is_args$args;
    }
    location ~* "\.php(?:/|$)" {
      fastcgi_split_path_info "^(.+?\.php)(/.*)$";
      set $lockstep_path_info $fastcgi_path_info;
      try_files $fastcgi_script_name =404;
      include fastcgi_params;
      fastcgi_param SCRIPT_FILENAME $realpath_root$fastcgi_script_name;
      fastcgi_param DOCUMENT_ROOT $realpath_root;
      fastcgi_param PATH_INFO $lockstep_path_info if_not_empty;
      fastcgi_param SERVER_NAME $host;
      fastcgi_param HTTP_PROXY "";
      fastcgi_pass ${quote(upstream)};
    }
    ${assetLocations(assetUrls)}`,
})
