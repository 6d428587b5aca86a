#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullvar/core/error.hpp"
#include "hullvar/core/notes.hpp"
#include "hullvar/io/project.hpp"
#include "hullvar/io/write_files.hpp"

namespace hullvar {

enum class Unit { m, mm, cm, ft, in };

/// What the user says about a file. Each overrides what the file says.
struct ReadOptions {
    std::optional<double> lpp;
    std::optional<double> draft;
    std::optional<double> density;
    std::optional<Unit> units;    ///< Of the coordinates; of the half-breadths, in a table.
    std::optional<int> stations;  ///< The table is in station numbers, this many AP to FP.
    std::optional<double> scale;  ///< Applied after `units`.
    bool flip_x = false;
    std::optional<double> ap;  ///< Where the AP lies, after scaling and flipping.
    std::optional<double> baseline;

    // These settle what a file leaves open; the message of a refused file names the one to give.
    std::string format;  ///< A format's key; if empty, the extension and the content pick it.
    std::string sheet;   ///< Of a workbook.
    std::optional<bool> decimal_comma;    ///< Whether "16,100" is 16.1.
    std::string columns;                  ///< Of a point list with no heading, such as "xzy".
    std::optional<bool> stations_across;  ///< A table has a column for each station.
    bool distances = false;               ///< A table's stations are distances, not numbers.
    std::optional<double> beam;           ///< A table holds fractions of half of this.
    /// Labels for a table that has none, or in place of its own: "9 1/2", "FP"; "2.5", "0.25T".
    std::vector<std::string> station_labels;
    std::vector<std::string> waterline_labels;

    /// Fit an older project's parent by today's method, and solve its steps again.
    bool refit = false;
    /// (x, z) in metres and ship axes, in place of the file's profiles or the estimated ones.
    std::vector<Vec2> stem_profile;
    std::vector<Vec2> stern_profile;

    bool operator==(const ReadOptions&) const = default;
};

/// The file is sound but does not give Lpp or the draft: ask the user, and read it again.
class MissingParticulars : public InputError {
public:
    struct Need {
        bool lpp = false;
        bool draft = false;
        ReadOptions guess;  ///< The options as given, with a best guess for each of the rest.
    };

    MissingParticulars(const std::string& file, const Need& need);
    const Need& need() const { return need_; }

private:
    Need need_;
};

/// A project with its hulls built.
struct Opened {
    Project project;
    Ship parent;
    Ship design;  ///< After the last step; the parent if there are none.
    Notes notes;
};

/// Reads a hull or a project in any format. Throws InputError with the file, line and cause.
Opened open_hull(const std::filesystem::path& file, const ReadOptions& options = {});

/// A row of the one table of formats, which the command line and the file dialogs both read.
struct Format {
    std::string_view key;                      ///< "point-list"
    std::string_view label;                    ///< "Point list"
    std::vector<std::string_view> extensions;  ///< Lower case, with the dot; the usual one first.
    bool readable = false;
    bool writable = false;
};

std::span<const Format> formats();

struct Output {
    std::filesystem::path file;
    std::string format;  ///< A format's key; if empty, the extension picks it.
};

/// What `save_hull` would write, for a caller that has further files for `write_files`.
std::vector<FileContent> hull_files(const Opened& hull, const std::vector<Output>& outputs,
                                    Notes& notes);

/// Writes the design to each output: all of them or, on any failure, none, with the files that
/// were there untouched. Throws InputError. Returns what the user should know about the files.
Notes save_hull(const Opened& hull, const std::vector<Output>& outputs);

}  // namespace hullvar
