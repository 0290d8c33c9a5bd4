package io.github.s112.convert.internal.stages;

/** Whether a run's inputs may hold a dataset, and so a reading that a person has corrected or withheld. */
public enum InputMix {
    /** The inputs are logs, tables or a live feed. */
    NO_DATASET,
    /** There is one input, which may be a dataset. */
    ONE_INPUT,
    /** There are several inputs, or an archive, and one of them may be a dataset. */
    DATASET_AMONG_OTHERS
}
