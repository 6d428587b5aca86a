// Offers to move a project of an earlier release to today's fit and formulas.
#include <QAction>
#include <QHBoxLayout>
#include <QPushButton>

#include "gui/task.hpp"
#include "gui/text.hpp"
#include "gui/widgets/labels.hpp"
#include "gui/workspace.hpp"
#include "hullvar/io/refit.hpp"

namespace hullvar::gui {
namespace {

/// A bar above the views. It makes the offer, and afterwards says what changed.
class RefitBar : public QFrame {
public:
    explicit RefitBar(Workspace& workspace)
        : document_(workspace.document()),
          action_(workspace.add_action(Menu::design, "Re&fit", [this] { run(); })) {
        setObjectName("refit");
        setFrameShape(QFrame::StyledPanel);
        setBackgroundRole(QPalette::AlternateBase);
        setAutoFillBackground(true);
        action_->setStatusTip("Fit an older project's parent again, and solve its steps again");
        accept_->setObjectName("accept_refit");
        close_->setObjectName("close_refit");
        auto* line = new QHBoxLayout(this);
        line->setContentsMargins(8, 4, 8, 4);
        line->addWidget(text_, 1);
        line->addWidget(accept_);
        line->addWidget(close_);
        connect(accept_, &QPushButton::clicked, action_, &QAction::trigger);
        connect(close_, &QPushButton::clicked, this, &QWidget::hide);
        connect(&document_, &Document::loaded, this, [this] { offer(); });
        connect(&document_, &Document::changed, this, [this] { keep_up(); });
    }

private:
    const Design& design() const { return document_.project().design; }

    void offer() {
        text_->setText(
            "This project keeps the surface that an earlier HullVar fitted to its offsets. Today's "
            "fit gives a truer bow and stern.");
        close_->setText("Keep as It Is");
        accept_->show();
        setVisible(has_earlier_fit(design().parent));
    }

    /// The offer goes when it no longer applies, and the report when the refit is undone.
    void keep_up() {
        const bool possible = can_refit(design());
        action_->setEnabled(possible);
        if (possible == accept_->isHidden()) {
            hide();
        }
    }

    void run() {
        const std::optional<Refitted> done =
            task_result(window(), "Refitting",
                        [hull = document_.opened()](TaskProgress&) { return refit(hull); });
        if (done && document_.edit("Refit", [&](Project& project) {
                project.design = done->hull.project.design;
            })) {
            text_->setText(qt_text(done->change));
            close_->setText("Close");
            accept_->hide();
            show();
        }
    }

    Document& document_;
    QAction* action_;
    QLabel* text_ = plain_label({});
    QPushButton* accept_ = new QPushButton("Refit");
    QPushButton* close_ = new QPushButton;
};

}  // namespace

void install_refit(Workspace& workspace) {
    workspace.add_notice(new RefitBar(workspace));
}

}  // namespace hullvar::gui
