#pragma once

#include <optional>
#include <span>
#include <vector>

#include "io/tables/layout.hpp"

/// The numbers of a line such as the stem or the keel, as a file has them.
namespace hullvar::io {

/// One coordinate of each point, with what the file says of its unit. A dash has no value.
struct Column {
    std::vector<std::optional<double>> values;
    std::optional<Unit> unit;
    int line = 0;

    double greatest() const;  ///< Without regard to sign.
    /// Each value × `factor` + `origin`.
    std::vector<std::optional<double>> scaled(double factor, double origin = 0) const;
};

/// Throws InputError for an entry that is neither a length nor a dash.
Column column_of(const std::vector<Entry>& entries, std::optional<Unit> unit, const Source& source);

/// The points that have both of their values, in the order given.
std::vector<Vec2> paired(const std::vector<std::optional<double>>& first,
                         const std::vector<std::optional<double>>& second);

/// The rows of a list: its title, perhaps a heading, and then a point to each line.
class LineList {
public:
    /// Throws InputError unless there are two or more points, each with `width` values.
    LineList(const Rows& rows, std::size_t width, const Source& source);

    const Grid::Row& title() const { return *rows_.front(); }
    std::span<const Grid::Row* const> points() const;
    AxisTitle heading(std::size_t column) const;
    Column column(std::size_t index) const;

    /// For a profile: the columns of x and of z. The heading tells which is which; without one,
    /// z is taken to be second unless only the first column is in order.
    std::pair<Column, Column> x_and_z() const;

private:
    bool has_heading() const;

    const Rows& rows_;
    const Source& source_;
};

}  // namespace hullvar::io
