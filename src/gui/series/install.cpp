#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

#include "gui/series/grid_form.hpp"
#include "gui/series/variant_files.hpp"
#include "gui/series/variant_table.hpp"
#include "gui/task.hpp"
#include "gui/text.hpp"
#include "gui/widgets/cell_tables.hpp"
#include "gui/widgets/labels.hpp"
#include "hullvar/io/refit.hpp"
#include "hullvar/io/sweep.hpp"

namespace hullvar::gui {
namespace {

bool meets_targets(Method method) {
    return serves(method, &Targets::to_lpp);
}

class SeriesDialog : public QDialog {
public:
    explicit SeriesDialog(Workspace& workspace)
        : QDialog(workspace.dialog_parent()),
          workspace_(workspace),
          document_(workspace.document()) {
        setWindowTitle("Series of Variants");
        table_->setObjectName("series_table");
        table_->setAccessibleName("Variants");
        table_->setFrameShape(QFrame::StyledPanel);
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        status_->setObjectName("series_status");
        bar_->setAccessibleName("Progress");
        bar_->hide();

        auto* buttons = new QHBoxLayout;
        const auto button = [&](const QString& text, const std::function<void()>& run) {
            auto* made = new QPushButton(text);
            made->setObjectName(QString(text).remove('&'));
            made->setAutoDefault(false);
            connect(made, &QPushButton::clicked, this, [this, run] { attempt(this, run); });
            buttons->addWidget(made);
            return made;
        };
        run_ = button("&Run", [this] { progress_ ? cancel() : run(); });
        buttons->addWidget(bar_, 1);
        buttons->addWidget(status_, 1);
        use_ = button("&Use Variant", [this] { use_variant(); });
        use_->setToolTip("Make the chosen variant the design.");
        copy_ = button("&Copy", [this] {
            QApplication::clipboard()->setText(qt_text(clipboard_text(sweep_table(*result_))));
        });
        export_ = button("&Export…", [this] {
            export_tables(workspace_, "Export the Series", "-series", {sweep_table(*result_)});
        });
        button("Close", [this] { reject(); });

        auto* whole = new QGridLayout(this);
        whole->addWidget(settings_ = make_settings(), 0, 0);
        whole->addWidget(table_, 0, 1);
        whole->addLayout(buttons, 1, 0, 1, 2);
        whole->setColumnStretch(1, 1);
        resize(parentWidget()->size().boundedTo({1400, 700}) - QSize(60, 100));

        connect(grid_, &GridForm::changed, this, &SeriesDialog::show_count);
        connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &SeriesDialog::show_state);
        connect(&poll_, &QTimer::timeout, this, [this] { bar_->setValue(progress_->done); });
        start();
        show_state();
    }

    ~SeriesDialog() override { cancel(); }

private:
    QWidget* make_settings() {
        const std::size_t count = document_.project().design.steps.size();
        for (std::size_t i = 0; i <= count; ++i) {
            start_->addItem(i == 0       ? QString("The parent")
                            : i == count ? QString("The design")
                                         : QString("The hull after step %1").arg(i));
        }
        // A series most often tries other targets for the last step.
        const bool redone =
            count > 0 && meets_targets(document_.project().design.steps.back().method);
        start_->setCurrentIndex(static_cast<int>(count) - (redone ? 1 : 0));
        start_->setObjectName("series_start");
        method_->setObjectName("series_method");
        for (const MethodInfo& info : methods()) {
            if (meets_targets(info.method)) {
                method_->addItem(qt_text(info.label), static_cast<int>(info.method));
            }
        }
        speed_->setObjectName("series_speed");
        speed_->setAccessibleName("Speed");
        speed_->setMinimum(0.1);
        resistance_->setObjectName("series_resistance");
        connect(resistance_, &QCheckBox::toggled, speed_, &QWidget::setEnabled);
        resistance_->setChecked(true);
        try {
            const std::optional<double> speed = document_.project().analysis.speed;
            speed_->show_value(speed ? *speed : usual_speed(holtrop_hull(document_.design_ship())));
        } catch (const Error&) {
            resistance_->setChecked(false);
        }
        connect(start_, &QComboBox::currentIndexChanged, this, &SeriesDialog::start);
        connect(method_, &QComboBox::currentIndexChanged, this,
                [this] { grid_->set_method(method()); });

        auto* page = new QWidget;
        auto* form = new QFormLayout(page);
        form->setContentsMargins(0, 0, 4, 0);
        form->addRow("&Start from", start_);
        form->addRow("&Method", method_);
        form->addRow(grid_);
        form->addRow(carried_);
        form->addRow(resistance_, speed_);
        form->addRow(files_);
        auto* scroll = new QScrollArea;
        scroll->setWidget(page);
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        scroll->setFocusPolicy(Qt::NoFocus);
        scroll->setFixedWidth(page->minimumSizeHint().width() + 40);
        return scroll;
    }

    Method method() const { return static_cast<Method>(method_->currentData().toInt()); }

    /// The step that the variants take the place of, if it is of their kind.
    Step replaced_step() const {
        const std::vector<Step>& steps = document_.project().design.steps;
        const std::size_t index = start_->currentIndex();
        Step step =
            index < steps.size() && meets_targets(steps[index].method) ? steps[index] : Step();
        step.enabled = true;
        return with_latest_version(step);
    }

    void start() {
        const Step step = replaced_step();
        grid_->start_from(document_.stages()[start_->currentIndex()], step);
        method_->setCurrentIndex(method_->findData(static_cast<int>(step.method)));
    }

    Series series() const {
        Step step = with_method(replaced_step(), method());
        step.targets = {};
        return {step, grid_->axes()};
    }

    void show_count() {
        const Series asked = series();
        double count = 1;
        for (const Series::Axis& axis : asked.axes) {
            count *= axis.values.size();
        }
        run_->setText(
            QString("&Run %1 Variant%2").arg(number_text(count, 0), count > 1 ? "s" : ""));
        carried_->setText(asked.step.classical ? "Classical, as the step is."
                                               : "The step's protected ranges stay protected.");
        carried_->setVisible(asked.step.classical || !asked.step.protect.empty());
    }

    void run() {
        const Series asked = series();
        const std::size_t count = asked.size();
        const auto outputs = files_->confirmed(count);
        if (!outputs) {
            return;
        }
        Opened hull = document_.opened();
        hull.project.design.steps.resize(start_->currentIndex());
        hull.design = document_.stages()[start_->currentIndex()]->ship();
        progress_ = std::make_shared<TaskProgress>();
        const SweepOptions options{
            *outputs, resistance_->isChecked() ? std::optional(speed_->value()) : std::nullopt,
            [progress = progress_](std::size_t done, std::size_t /*total*/) {
                progress->done = static_cast<int>(done);
                return !progress->cancelled;
            }};
        task_.run([this, hull = std::move(hull), asked, options]() -> LatestTask::Finish {
            try {
                auto swept = std::make_shared<const Sweep>(sweep(hull, asked, options));
                return [=, this, steps = hull.project.design.steps] {
                    result_steps_ = steps;
                    result_steps_.push_back(asked.step);
                    result_ = swept;
                    finish(show_variants(*table_, *result_, asked.size()));
                };
            } catch (const std::exception& error) {
                return [this, reason = qt_text(error.what())] { finish(reason); };
            }
        });
        bar_->setRange(0, static_cast<int>(count));
        bar_->setValue(0);
        run_->setText("Cancel &Run");
        poll_.start(50);
        show_state();
    }

    void cancel() {
        if (progress_) {
            progress_->cancelled = true;
        }
    }

    void finish(const QString& summary) {
        poll_.stop();
        progress_.reset();
        summary_ = summary;
        show_count();
        show_state();
    }

    const SweptVariant* chosen() const {
        const QModelIndexList rows = table_->selectionModel()->selectedRows();
        return rows.size() == 1 && !progress_ ? &result_->variants[rows[0].row()] : nullptr;
    }

    void show_state() {
        const bool running = progress_ != nullptr;
        const SweptVariant* variant = chosen();
        const QString remark =
            variant ? table_->rows()[variant - result_->variants.data()].tip : "";
        status_->setText(remark.isEmpty() ? summary_ : remark);
        status_->setVisible(!running);
        bar_->setVisible(running);
        settings_->setEnabled(!running);
        use_->setEnabled(variant != nullptr && variant->design);
        copy_->setEnabled(!running && result_);
        export_->setEnabled(!running && result_);
    }

    void use_variant() {
        std::vector<Step> steps = result_steps_;
        steps.back().targets = chosen()->targets;
        if (document_.edit("Use a Variant",
                           [&](Project& project) { project.design.steps = steps; })) {
            document_.set_current_step(steps.size() - 1);
        }
        accept();
    }

    Workspace& workspace_;
    Document& document_;
    QWidget* settings_ = nullptr;
    QComboBox* start_ = new QComboBox;
    QComboBox* method_ = new QComboBox;
    GridForm* grid_ = new GridForm;
    QLabel* carried_ = faint_label({});
    QCheckBox* resistance_ = new QCheckBox("Resis&tance at");
    NumberField* speed_ = new NumberField({1, "kn"});
    VariantFiles* files_ = new VariantFiles;
    FigureTable* table_ = new FigureTable({}, 0);
    QLabel* status_ = plain_label({});
    QProgressBar* bar_ = new QProgressBar;
    QPushButton* run_ = nullptr;
    QPushButton* use_ = nullptr;
    QPushButton* copy_ = nullptr;
    QPushButton* export_ = nullptr;

    QTimer poll_;
    LatestTask task_;
    std::shared_ptr<TaskProgress> progress_;  ///< While a series runs.
    std::shared_ptr<const Sweep> result_;
    std::vector<Step> result_steps_;  ///< Of each of its variants, but for the last one's targets.
    QString summary_ = "Run fills the table with a row for each variant.";
};

}  // namespace

void install_series(Workspace& workspace) {
    workspace.add_action(Menu::design, "&Series of Variants…",
                         [&workspace] { SeriesDialog(workspace).exec(); });
}

}  // namespace hullvar::gui
