# Validates on a matrix of shards, merges them, and publishes the report of the default branch to GitHub Pages.
# It uses no raw records, so the published report contains none.
name: validate

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      # Status 1 is a verdict, which the merge gives. Anything else stops here.
      - run: >-
          deno task validate --model all --records none --no-report
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out shard || test $? -eq 1
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shard
          if-no-files-found: error

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    outputs:
      reported: ${{ steps.upload.outcome == 'success' }}
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - run: deno task wavegauge merge shards/* --records none --out site
      - if: ${{ !cancelled() && hashFiles('site/summary.md') != '' }}
        run: cat site/summary.md >> "$GITHUB_STEP_SUMMARY"
      - id: upload
        if: ${{ !cancelled() && hashFiles('site/index.html') != '' }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: site

  # A failing report is published too: a badge that stayed green would mislead.
  publish:
    needs: merge
    if: ${{ !cancelled() && github.event_name == 'push' && needs.merge.outputs.reported == 'true' }}
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
