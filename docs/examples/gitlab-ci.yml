# Validates on four shards, merges them, and keeps the report. Copy it to .gitlab-ci.yml.
stages: [validate, report]

default:
  image: node:22

shard:
  stage: validate
  parallel: 4
  script:
    # Status 1 is a verdict, which the merge gives.
    - npx -y deno@2 task validate --records none --no-report --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || test $? -eq 1
  artifacts:
    paths: [shards]

merge:
  stage: report
  script:
    - npx -y deno@2 task wavegauge merge shards/* --records none --out public
  artifacts:
    when: always
    paths: [public]
    reports:
      junit: public/junit.xml
