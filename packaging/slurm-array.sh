#!/bin/sh
# Runs a sweep, or sampling of a fixed size, as a Slurm job array, and merges the shards when all have finished.
#
#   packaging/slurm-array.sh SHARDS FOLDER MODEL [options of brink run]
#
# FOLDER and Brink must be on a file system that the nodes share. Slurm takes its options from the usual variables,
# such as SBATCH_PARTITION and SBATCH_TIMELIMIT; BRINK_CPUS sets the cores of each shard. After a time limit or a
# lost node, give the same command again: finished pieces are kept.
set -eu

if [ $# -lt 3 ] || ! [ "$1" -ge 1 ] 2>/dev/null; then
    echo "usage: $0 SHARDS FOLDER MODEL [options of brink run]" >&2
    exit 2
fi
shards=$1
folder=$2
shift 2
brink=${BRINK:-$(cd "$(dirname "$0")/.." && pwd)/brink}

# The launcher builds Brink if it has to, which the shards must not all try at once.
"$brink" --version >&2
mkdir -p "$folder"

array=$(sbatch --parsable --job-name=brink --array="1-$shards" --cpus-per-task="${BRINK_CPUS:-1}" \
    --output="$folder/shard-%a.log" /dev/stdin "$brink" "$shards" "$folder" "$@" <<'JOB'
#!/bin/sh
brink=$1 shards=$2 folder=$3
shift 3
exec "$brink" run "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$folder" --threads "$SLURM_CPUS_PER_TASK"
JOB
)
array=${array%%;*}

# It also runs after a shard has failed, so that its log names those that are missing.
merge=$(sbatch --parsable --job-name=brink-merge --dependency="afterany:$array" \
    --output="$folder/merge.log" /dev/stdin "$brink" "$folder" <<'JOB'
#!/bin/sh
exec "$1" merge "$2"
JOB
)
echo "Shards: job $array. Merge: job ${merge%%;*}, which writes $folder/result.json."
