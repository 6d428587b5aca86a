#include "io/offsets/export.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "io/offsets/export_profiles.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

constexpr double volume_tolerance = 0.002;

void warn_of_volume(double error, const Output& output, Notes& notes) {
    if (std::abs(error) > volume_tolerance) {
        notes.warn(
            fmt::format("Read back, {} gives {} % {} volume, since it holds only some of "
                        "the hull's points. A .hull project keeps the hull exactly.",
                        path_text(output.file.filename()), fixed_text(100 * std::abs(error), 2),
                        error > 0 ? "more" : "less"));
    }
}

Offsets close_offsets(const Ship& ship, const GivenLines& lines, int least_halvings,
                      const Output& output, Notes& notes) {
    std::vector<double> stations = export_stations(ship);
    for (int halvings = 0;; ++halvings) {
        Offsets offsets = take_offsets(ship, stations);
        const double error = volume_error(ship, offsets, lines);
        if ((std::abs(error) <= volume_tolerance / 4 && halvings >= least_halvings) ||
            halvings == 2) {
            warn_of_volume(error, output, notes);
            return offsets;
        }
        for (std::size_t i = stations.size() - 1; i > 0; --i) {
            stations.push_back((stations[i - 1] + stations[i]) / 2);
        }
        std::sort(stations.begin(), stations.end());
    }
}

}  // namespace

double volume_error(const Ship& ship, const Geometry& geometry, const GivenLines& lines) {
    Notes unused;
    const Ship copy = make_ship({ship.particulars, geometry, lines}, unused);
    const Plane water = ship.design_waterline();
    return copy.shape->immersion(water).volume / ship.shape->immersion(water).volume - 1;
}

std::vector<double> export_stations(const Ship& ship) {
    const Interval ends = ship.shape->bounds().x;
    const double near = 1e-5 * ship.lpp();
    std::vector<double> stations{ends.low};
    for (const GridLine& station : standard_stations(ship)) {
        if (station.position > ends.low + near && station.position < ends.high - near) {
            stations.push_back(station.position);
        }
    }
    stations.push_back(ends.high);
    return stations;
}

Offsets export_offsets(const Ship& ship, const Output& output, Notes& notes, int least_halvings) {
    return close_offsets(ship, {}, least_halvings, output, notes);
}

std::pair<Offsets, GivenLines> export_offsets_and_profiles(const Ship& ship, const Output& output,
                                                           Notes& notes) {
    GivenLines lines =
        with_profiles({}, ship, take_offsets(ship, export_stations(ship)), {}, output, notes);
    Offsets offsets = close_offsets(ship, lines, 0, output, notes);
    return {std::move(offsets), std::move(lines)};
}

GivenLines with_profiles(GivenLines lines, const Ship& ship, const Geometry& geometry,
                         const std::vector<double>& waterlines, const Output& output,
                         Notes& notes) {
    GivenLines profiles = export_profiles(ship, waterlines);
    Parent copy{ship.particulars, geometry, lines};
    copy.lines.stem = std::move(profiles.stem);
    copy.lines.stern = std::move(profiles.stern);
    try {
        Notes unused;
        make_ship(copy, unused);
    } catch (const InputError&) {
        notes.warn(fmt::format(
            "{} has no stem and stern profiles, since this hull's ends cannot be fitted to them. A "
            ".hull project keeps the ends exactly.",
            path_text(output.file.filename())));
        return lines;
    }
    return std::move(copy.lines);
}

void check_export(const Ship& ship, const Geometry& geometry, const Output& output, Notes& notes,
                  const GivenLines& lines) {
    warn_of_volume(volume_error(ship, geometry, lines), output, notes);
}

int export_decimals(const Ship& ship) {
    return std::clamp(static_cast<int>(std::ceil(6 - std::log10(ship.lpp()))), 4, 12);
}

std::string separated_file(const std::filesystem::path& file, const CellTable& table) {
    const bool as_named = has_extension(file, ".tsv") || has_extension(file, ".xlsx");
    return table_file(as_named ? file : ".csv", {table}).bytes;
}

}  // namespace hullvar::io
