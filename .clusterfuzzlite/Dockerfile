FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
RUN apt-get update && apt-get install -y libgmp-dev libminizip-dev zlib1g-dev libexpat1-dev make zip
COPY . $SRC/ontime
COPY .clusterfuzzlite/build.sh $SRC/
WORKDIR $SRC/ontime
