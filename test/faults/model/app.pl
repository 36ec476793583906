# An app server that stays on the release it was started in. Starting it stops the one before, and returns once it listens.
use strict;
use warnings;
use Cwd 'getcwd';
use IO::Socket::INET;
use POSIX 'setsid';

sub slurp { open my $file, '<', $_[0] or return; local $/; return scalar <$file> }
sub spit { open my $file, '>', $_[0] or return; print {$file} $_[1]; return close $file }

my ($release) = getcwd() =~ m{([^/]+)$};
my $health_page = slurp('health-page');
my $flaw = slurp('flaw') // '';

my $earlier = slurp('/tmp/app.pid');
kill 'KILL', $earlier if $earlier;
unlink '/tmp/app.pid';
die "This release cannot start.\n" if $flaw eq 'crashes';

my $server;
until ($server = IO::Socket::INET->new(LocalAddr => '127.0.0.1:3000', Listen => 16, ReuseAddr => 1)) {
  select undef, undef, undef, 0.01;
}
if (my $pid = fork) { spit('/tmp/app.pid', $pid); exit }
setsid;
open STDOUT, '>', '/dev/null';
open STDERR, '>', '/dev/null';
$SIG{PIPE} = 'IGNORE';

sub answer {
  my ($method, $path) = @_;
  return (200, join ' ', $release, slurp('version') // '', slurp('prepared') // '') if $path eq '';
  return ($flaw ? 500 : 200, 'checked') if $path eq $health_page;
  if ($method eq 'PUT') {
    mkdir $path =~ s{/.*}{}r;
    return (spit($path, $path) ? 200 : 500, 'stored');
  }
  my $text = slurp($path);
  return defined $text ? (200, $text) : (404, 'missing');
}

while (my $client = $server->accept) {
  my ($method, $path) = (<$client> // '') =~ m{^(\w+) /([\w/-]*)} or next;
  while (my $header = <$client>) { last if $header eq "\r\n" }
  my ($status, $body) = answer($method, $path);
  print {$client} "HTTP/1.0 $status Answered\r\nContent-Length: ", length $body, "\r\n\r\n$body";
}
