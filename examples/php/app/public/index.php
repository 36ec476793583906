<?php

// __DIR__ is in the release whose code is running, so the health check cannot be fooled by cached code.
$release = basename(dirname(__DIR__));

echo parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH) === '/up' ? $release : 'Hello';
