#include "variation/section_judge.hpp"

#include <algorithm>

namespace hullvar::variation {
namespace {

/// How much of a point's miss tells against it, given its neighbours in the section.
double share_that_counts(const OffsetPoint& below, const OffsetPoint& point,
                         const OffsetPoint& above, double expected) {
    const double rise = above.z - below.z;
    const double on_chord = mix(below.y, above.y, (point.z - below.z) / rise);
    // A few points in a straight line are likely a flat between knuckles that are not marked.
    if (std::abs(point.y - on_chord) < 0.2 * std::abs(point.y - expected)) {
        return 0;
    }
    // Points crowd along a nearly level bottom, where the half-breadth says little of the shape.
    // So the miss counts as it is seen square to the section.
    return rise / std::hypot(above.y - below.y, rise);
}

}  // namespace

SectionJudge::SectionJudge(Offsets offsets) : stations_(std::move(offsets.stations)) {
    std::vector<double> half_breadths;
    for (const Station& station : stations_) {
        for (const OffsetPoint& point : station.points) {
            keel_ = std::min(keel_, point.z);
            half_breadths.push_back(point.y);
        }
    }
    half_beam_ = half_beam_of(half_breadths);
    for (const Station& station : stations_) {
        runs_.push_back(runs_of(station));
    }
}

std::vector<Suspect> SectionJudge::judge(std::size_t station) const {
    std::vector<Suspect> suspects(stations_[station].points.size());
    for (const Run& run : runs_[station]) {
        const auto [first, end] = around(station, stations_.size());
        TableJudge table(table_at(run, station, first, end), half_beam_, keel_);
        // The ends of a run have no neighbours beyond them that say where they should be.
        for (std::size_t k = 1; k + 1 < run.points.size(); ++k) {
            Suspect& suspect = suspects[run.points[k]] = table.judge(station - first, k);
            const std::vector<OffsetPoint>& points = stations_[station].points;
            suspect.miss *= share_that_counts(points[run.points[k - 1]], points[run.points[k]],
                                              points[run.points[k + 1]], suspect.expected);
        }
    }
    return suspects;
}

void SectionJudge::mend(const OffsetError& error) {
    stations_[error.station].points[error.point].y = error.expected;
    runs_[error.station] = runs_of(stations_[error.station]);
}

std::vector<SectionJudge::Run> SectionJudge::runs_of(const Station& station) const {
    const std::vector<OffsetPoint>& points = station.points;
    std::vector<Run> runs;
    std::vector<std::size_t> open;
    const auto close = [&] {
        std::vector<double> heights;
        std::vector<double> roots;
        std::vector<double> half_breadths;
        for (const std::size_t i : open) {
            heights.push_back(points[i].z);
            roots.push_back(root_of(points[i].z));
            half_breadths.push_back(points[i].y);
        }
        if (open.size() >= 4 && half_beam_ > 0) {
            runs.push_back({open, heights, {roots, half_breadths}});
        }
        open.clear();
    };
    for (std::size_t n = 0; n < points.size(); ++n) {
        const std::size_t i = points.front().z > points.back().z ? points.size() - 1 - n : n;
        if (points[i].y <= 0 ||
            (!open.empty() && root_of(points[i].z) <= root_of(points[open.back()].z))) {
            close();
        }
        if (points[i].y > 0) {
            open.push_back(i);
            if (points[i].kind == PointKind::knuckle) {
                close();
                open.push_back(i);
            }
        }
    }
    close();
    return runs;
}

OffsetTable SectionJudge::table_at(const Run& run, std::size_t station, std::size_t first,
                                   std::size_t end) const {
    OffsetTable table{.waterlines = run.heights};
    for (std::size_t other = first; other < end; ++other) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{stations_[other].x});
        for (const double z : run.heights) {
            std::optional<double>& cell = row.half_breadths.emplace_back();
            for (const Run& each : runs_[other]) {
                if ((other != station || &each == &run) && each.heights.front() <= z &&
                    z <= each.heights.back()) {
                    cell = std::max(cell.value_or(0), each.half_breadths.at(root_of(z)));
                }
            }
        }
    }
    return table;
}

}  // namespace hullvar::variation
