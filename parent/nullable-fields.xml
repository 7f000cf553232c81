<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- SpotBugs sees a package's @NonNullByDefault but not @Nullable on a field's type, and so reports each of those. -->
  <Match>
    <Bug pattern="NP_NONNULL_FIELD_NOT_INITIALIZED_IN_CONSTRUCTOR,NP_STORE_INTO_NONNULL_FIELD"/>
  </Match>
</FindBugsFilter>
