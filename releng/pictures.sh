#!/bin/sh
# Takes the pictures in docs/images again, from the real workbench. Needs ImageMagick, and the packages of ./test.
root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
. "$root/releng/checkout.sh"
cd "$root" || exit 1

for tool in xvfb-run xdotool convert; do
    if ! command -v "$tool" >/dev/null; then
        echo "Taking the pictures needs $tool: sudo apt-get install xvfb xauth xdotool imagemagick" >&2
        exit 1
    fi
done

lock
find_maven
module=tests/org.ratesmith.workbench.tests
left_out='!releng/org.ratesmith.product,!examples/plugin,!spark,!tests/org.ratesmith.spark.tests,!tests/org.ratesmith.tests,!tests/org.ratesmith.product.tests'
rm -rf "$module/target/home"
GSETTINGS_BACKEND=memory GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run -a -s '-screen 0 1600x1000x24' \
    "$maven" -B -Dtest=TourPictures -DfailIfNoTests=false -pl "$left_out" verify \
    >"$work/build.log" 2>&1 || build_failed

for picture in "$module"/target/home/pictures/*.png; do
    convert "$picture" -strip +dither -colors 255 "PNG8:docs/images/${picture##*/}" || exit 1
done
