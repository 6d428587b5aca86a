#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hullvar/io/files.hpp"
#include "io/project/design_figures.hpp"
#include "io/source.hpp"
#include "io/units.hpp"

namespace hullvar::io {

using Geometry = decltype(Parent::geometry);

/// What a reader found: in the file's own unit and about its own origin, but with x forward and z
/// up where the format says which way they run. `place` then applies the user's options.
struct Reading {
    Geometry geometry;
    GivenLines lines;
    std::string name;          ///< If empty, the file's name stands in.
    std::optional<Unit> unit;  ///< If the file or its format says.
    std::optional<Length> lpp;
    std::optional<Length> draft;
    std::optional<double> density;
    std::optional<double> ap;       ///< x of the AP, if the file or its format says; or
    std::optional<double> midship;  ///< x of midship.
    std::optional<double> baseline;
    bool bow_known = false;  ///< The file says at which end the bow is.
    bool beam_known = false;
    int last_line = 0;  ///< Where the geometry ends, for a message that the file is cut short.
    Notes notes;

    /// A table has a unit for each axis, so its reader applies `ReadOptions::units` itself and
    /// gives metres. This is then what it settled on.
    std::optional<ReadOptions> table;
    bool needs_lpp = false;  ///< x is laid out on a guess, because the file has station numbers.

    std::optional<Project> project;              ///< In place of all of the above.
    std::optional<DesignFigures> saved_figures;  ///< Of the project's design.
};

/// A row of the table of formats. `src/io/FOLDER/formats.cpp` adds those of its folder, in
/// `void add_FOLDER_formats(std::vector<FormatEntry>& table)`.
struct FormatEntry {
    Format format;  ///< `readable` and `writable` are filled in from the functions.
    /// A Mesh is kept between previews, so it must not depend on the options.
    Reading (*read)(const Source&, const ReadOptions&) = nullptr;
    /// Returns the file's bytes.
    std::string (*write)(const Opened&, const Output&, Notes&) = nullptr;
    /// Tells the format by its content, where its extension is shared, wrong or missing.
    bool (*recognises)(const Source&) = nullptr;
    int order = 50;  ///< Lower comes first, in lists and in recognising.
};

const std::vector<FormatEntry>& format_table();

/// `key` names the format, if it is not empty. Both throw InputError.
const FormatEntry& format_to_read(const Source& source, const std::string& key);
const FormatEntry& format_to_write(const Output& output);

}  // namespace hullvar::io
