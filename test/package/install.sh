#!/usr/bin/env bash
# Usage: npm run test:package [tarball|git]. Installs rop outside the checkout, and uses it there.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
folder=$(mktemp -d)
server=
trap '[ -z "$server" ] || { kill "$server" && wait "$server"; } || true; rm -rf "$folder"' EXIT
unset DATABASE_URL ROP_DATA ROP_PUBLIC_URL ROP_BUILD_DIR

if [ "${1:-tarball}" = git ]; then
  package="git+file://$checkout"
else
  package="$folder/$(cd "$checkout" && npm pack --silent --pack-destination "$folder")"
fi
cd "$folder"
echo '{ "private": true }' >package.json
npm install --no-audit --no-fund "$package"
rop=node_modules/.bin/rop

echo 'The period is five years.' >before.md
echo 'The period is seven years.' >after.md
$rop redline before.md after.md | grep '<ins>seven</ins>'

: >serve.log
XDG_DATA_HOME=$folder $rop serve --demo --port 0 >>serve.log &
server=$!
until url=$(grep -om1 'http://[0-9.:]*' serve.log); do
  kill -0 "$server"
  sleep 0.2
done
for page in /api/health /sign-in /rules/9.27; do
  curl --fail --silent --show-error --noproxy '*' --output /dev/null "$url$page"
done
$rop export CCRR-903 --data "$folder/rop/demo" --format pdf -o circular.pdf
curl --fail --silent --show-error --noproxy '*' --output rule.pdf "$url/api/v1/rules/B3/export?format=pdf"
for file in circular.pdf rule.pdf; do
  [ "$(head -c 5 "$file")" = %PDF- ]
done
echo "The installed package works."
