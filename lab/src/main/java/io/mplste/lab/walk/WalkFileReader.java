/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;

/** Reads walks from files, one for each router. Whatever is wrong with them is a {@link WalkException}. */
public final class WalkFileReader {
    private static final int MAX_FILES = 500;
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(snmprec|snmpwalk|walk)$");

    private WalkFileReader() {
    }

    /** Whether a file is meant as a walk, by its name or its content. So is a pipe, which can be read only once. */
    public static boolean isWalk(final Path file) throws WalkException {
        return ENDING.matcher(file.toString()).find()
            || Files.exists(file) && (!Files.isRegularFile(file) || WalkParser.isWalk(WalkText.load(file)));
    }

    /**
     * Reads every file, so that the errors of all are reported at once. A file that is given twice is read once.
     *
     * @param skipBadLines whether lines that cannot be read are only noted
     */
    public static List<RouterWalk> read(final List<Path> files, final boolean skipBadLines) throws WalkException {
        if (files.size() > MAX_FILES) {
            throw new WalkException(files.size() + " files are more than the limit of " + MAX_FILES);
        }
        final var seen = new HashSet<Path>();
        final var walks = new ArrayList<RouterWalk>();
        final var errors = new ArrayList<String>();
        int remainingValues = WalkBuilder.MAX_VALUES;
        for (var file : files) {
            try {
                if (seen.add(file.toAbsolutePath().normalize())) {
                    final var walk = WalkParser.parse(WalkText.load(file), remainingValues, skipBadLines);
                    remainingValues -= walk.values().size();
                    walks.add(walk);
                }
            } catch (WalkException e) {
                errors.add(e.getMessage());
            }
        }
        if (!errors.isEmpty()) {
            throw new WalkException(String.join(System.lineSeparator(), errors));
        }
        return walks;
    }
}
